import { toBits } from '@pn/core';
import { field31 } from '@pn/field';
import { type Circuit, CircuitBuilder, greaterThan } from '@pn/garble';

const AXES = ['ne', 'nw'] as const;

function build(): Circuit {
  const builder = new CircuitBuilder();
  const blinded = builder.input('z', 2 * field31.bits);
  const signs = AXES.map((axis, index) => {
    const z = blinded.slice(index * field31.bits, (index + 1) * field31.bits);
    const aboveLow = greaterThan(builder, z, builder.input(`low-${axis}`, field31.bits));
    const aboveHigh = greaterThan(builder, z, builder.input(`high-${axis}`, field31.bits));
    return builder.xor(builder.xor(aboveLow, aboveHigh), builder.input(`wraps-${axis}`, 1)[0]);
  });
  builder.output('signs', signs);
  return builder.build();
}

/**
 * Whether each product is positive, that is, whether z lies in (β, γ] around the field, where γ = β + (p - 1)/2:
 * [z > β] ⊕ [z > γ] ⊕ [γ < β]. The other spelling of 0, all ones, gives what 0 gives.
 */
export const signCircuit: Circuit = build();

/** The server's inputs, from β of each axis. */
export function knownInputs(blinds: readonly number[]): Record<string, Uint8Array> {
  return Object.fromEntries(
    AXES.flatMap((axis, index) => {
      const low = blinds[index];
      const high = field31.add(blinds[index], (field31.order - 1) / 2);
      return [
        [`low-${axis}`, toBits(low, field31.bits)],
        [`high-${axis}`, toBits(high, field31.bits)],
        [`wraps-${axis}`, toBits(Number(high < low), 1)],
      ];
    }),
  );
}
