import { createRequire } from 'node:module';
import { bytesOf } from '@pn/core';
import type { SEALLibrary } from 'node-seal/implementation/seal.js';
import { checkFetched } from './check.js';

/** SealPIR's parameters: 4,096 coefficients that carry 20 bits each. */
const SEAL_DEGREE = 4096;
const SEAL_BITS = 20;
const SEAL_PLAINTEXT_BYTES = (SEAL_DEGREE * SEAL_BITS) / 8;

/** Cuts one plaintext's bytes into 20-bit values. Bytes past the end read as zero. */
function sealValues(values: Uint32Array, bytes: Uint8Array): Uint32Array {
  for (let i = 0, at = 0; i < SEAL_DEGREE; i += 2, at += 5) {
    values[i] = bytes[at] | (bytes[at + 1] << 8) | ((bytes[at + 2] & 15) << 16);
    values[i + 1] = (bytes[at + 2] >> 4) | (bytes[at + 3] << 4) | (bytes[at + 4] << 12);
  }
  return values;
}

/**
 * Returns a function with which node-seal reduces each column of a square grid to one ciphertext. Its row
 * selectors come already expanded and transformed, and it skips the second dimension, since node-seal gives no access
 * to a ciphertext's coefficients.
 */
export async function sealFirstDimension(database: Uint8Array): Promise<() => void> {
  const loadSeal: () => Promise<SEALLibrary> = createRequire(import.meta.url)('node-seal');
  const seal = await loadSeal();
  const parameters = seal.EncryptionParameters(seal.SchemeType.bfv);
  parameters.setPolyModulusDegree(SEAL_DEGREE);
  parameters.setCoeffModulus(seal.CoeffModulus.BFVDefault(SEAL_DEGREE));
  parameters.setPlainModulus(seal.PlainModulus.Batching(SEAL_DEGREE, SEAL_BITS + 1));
  const context = seal.Context(parameters);
  const keys = seal.KeyGenerator(context);
  const encoder = seal.BatchEncoder(context);
  const evaluator = seal.Evaluator(context);
  const encryptor = seal.Encryptor(context, keys.createPublicKey());
  const plaintext = seal.PlainText();
  const transformed = seal.PlainText();
  const product = seal.CipherText();
  const level = context.firstParmsId;
  const values = new Uint32Array(SEAL_DEGREE);

  const plaintexts = Math.ceil(database.length / SEAL_PLAINTEXT_BYTES);
  const rows = Math.ceil(Math.sqrt(plaintexts));
  const sums = Array.from({ length: Math.ceil(plaintexts / rows) }, () => seal.CipherText());
  const selectors = Array.from({ length: rows }, (_, row) => {
    const selector = seal.CipherText();
    encoder.encode(values.fill(Number(row === 0)), plaintext);
    encryptor.encrypt(plaintext, selector);
    evaluator.cipherTransformToNtt(selector, selector);
    return selector;
  });

  const answer = () => {
    for (let i = 0; i < plaintexts; i++) {
      const row = i % rows;
      const sum = sums[Math.floor(i / rows)];
      encoder.encode(sealValues(values, database.subarray(i * SEAL_PLAINTEXT_BYTES)), plaintext);
      evaluator.plainTransformToNtt(plaintext, level, transformed);
      evaluator.multiplyPlain(selectors[row], transformed, row === 0 ? sum : product);
      if (row > 0) evaluator.add(sum, product, sum);
    }
    for (const sum of sums) evaluator.cipherTransformFromNtt(sum, sum);
  };

  answer();
  seal.Decryptor(context, keys.secretKey()).decrypt(sums[0], plaintext);
  checkFetched('node-seal', bytesOf(encoder.decode(plaintext, false)), bytesOf(sealValues(values, database)));
  return answer;
}
