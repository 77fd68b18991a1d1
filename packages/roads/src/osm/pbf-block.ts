import { damaged } from '../input/faults.js';
import { checkSharedText } from '../input/structure.js';
import { NO_TAGS, type Tags } from '../rules/tags.js';
import type { ProtobufMessage } from './protobuf.js';
import type { Entity, OsmSink } from './sink.js';

const MEMBER_TYPES = ['node', 'way', 'relation'];

/** What osmium writes on a way for a node whose position it lacks. */
const UNKNOWN_DEGREES = 214.7483647;

function checkAligned(first: readonly number[], ...others: (readonly number[])[]): void {
  if (others.some((list) => list.length !== first.length))
    throw damaged('lists in a PBF block differ in length');
}

/** A PrimitiveBlock. The field numbers here are those of osmformat.proto. */
export class PrimitiveBlock {
  /** How many objects of each type have been read. */
  readonly counts = { nodes: 0, ways: 0, relations: 0 };
  readonly #sink: OsmSink;
  readonly #strings: string[] = [];
  #granularity = 100;
  #latOffset = 0;
  #lonOffset = 0;

  /** Reads a block into the sink. */
  constructor(block: ProtobufMessage, sink: OsmSink) {
    this.#sink = sink;
    // The fields that give coordinates their scale follow the groups that need them.
    const groups: ProtobufMessage[] = [];
    block.each((field) => {
      if (field === 1) block.message().each((_, table) => this.#strings.push(checkSharedText(table.text())));
      else if (field === 2) groups.push(block.message());
      else if (field === 17) this.#granularity = block.integer();
      else if (field === 19) this.#latOffset = block.integer();
      else if (field === 20) this.#lonOffset = block.integer();
    });
    for (const group of groups) {
      group.each((field) => {
        if (field === 1) this.#node(group.message());
        else if (field === 2) this.#denseNodes(group.message());
        else if (field === 3) this.#way(group.message());
        else if (field === 4) this.#relation(group.message());
        else if (field !== 5) throw damaged('a PBF block holds objects of no known type');
      });
    }
  }

  #degrees(value: number, offset: number): number {
    return (offset + this.#granularity * value) / 1e9;
  }

  #string(index: number): string {
    const text = this.#strings[index];
    if (text === undefined) throw damaged('a PBF block names a string that it lacks');
    return text;
  }

  /** Reads the fields that nodes, ways and relations share, and passes the others on. */
  #entity(message: ProtobufMessage, readId: () => number, other: (field: number) => void): Entity {
    const keys: number[] = [];
    const values: number[] = [];
    let id: number | undefined;
    let version = 0;
    let deleted = false;
    message.each((field) => {
      if (field === 1) id = readId();
      else if (field === 2) message.integers(keys);
      else if (field === 3) message.integers(values);
      else if (field === 4) {
        message.message().each((detail, info) => {
          if (detail === 1) version = info.integer();
          else if (detail === 6) deleted = info.integer() === 0;
        });
      } else other(field);
    });
    if (id === undefined) throw damaged('an object in a PBF block has no id');
    checkAligned(keys, values);
    return {
      id,
      version,
      deleted,
      tags: new Map(keys.map((key, i) => [this.#string(key), this.#string(values[i])])),
    };
  }

  #node(message: ProtobufMessage): void {
    let lat = Number.NaN;
    let lon = Number.NaN;
    const entity = this.#entity(
      message,
      () => message.signed(),
      (field) => {
        if (field === 8) lat = this.#degrees(message.signed(), this.#latOffset);
        else if (field === 9) lon = this.#degrees(message.signed(), this.#lonOffset);
      },
    );
    this.#sink.node(entity, lat, lon);
    this.counts.nodes++;
  }

  #denseNodes(message: ProtobufMessage): void {
    const ids: number[] = [];
    const lats: number[] = [];
    const lons: number[] = [];
    const pairs: number[] = [];
    const versions: number[] = [];
    const visible: number[] = [];
    message.each((field) => {
      if (field === 1) message.deltas(ids);
      else if (field === 8) message.deltas(lats);
      else if (field === 9) message.deltas(lons);
      else if (field === 10) message.integers(pairs);
      else if (field === 5) {
        message.message().each((detail, info) => {
          if (detail === 1) info.integers(versions);
          else if (detail === 6) info.integers(visible);
        });
      }
    });
    checkAligned(ids, lats, lons);
    // Each node's keys and values end with a 0. If no node has tags, the list may be left out.
    let at = 0;
    const nextTags = (): Tags => {
      let tags: Map<string, string> | undefined;
      for (; pairs.length > 0 && pairs[at] !== 0; at += 2) {
        tags = (tags ?? new Map()).set(this.#string(pairs[at]), this.#string(pairs[at + 1]));
      }
      at++;
      return tags ?? NO_TAGS;
    };
    for (let i = 0; i < ids.length; i++) {
      const entity = { id: ids[i], version: versions[i] ?? 0, deleted: visible[i] === 0, tags: nextTags() };
      this.#sink.node(
        entity,
        this.#degrees(lats[i], this.#latOffset),
        this.#degrees(lons[i], this.#lonOffset),
      );
    }
    this.counts.nodes += ids.length;
  }

  #way(message: ProtobufMessage): void {
    const refs: number[] = [];
    const lats: number[] = [];
    const lons: number[] = [];
    const entity = this.#entity(
      message,
      () => message.integer(),
      (field) => {
        if (field === 8) message.deltas(refs);
        else if (field === 9) message.deltas(lats);
        else if (field === 10) message.deltas(lons);
      },
    );
    if (lats.length + lons.length > 0) checkAligned(refs, lats, lons);
    for (let i = 0; i < lats.length; i++) {
      const lat = this.#degrees(lats[i], this.#latOffset);
      if (lat !== UNKNOWN_DEGREES) this.#sink.location(refs[i], lat, this.#degrees(lons[i], this.#lonOffset));
    }
    this.#sink.way(entity, refs);
    this.counts.ways++;
  }

  #relation(message: ProtobufMessage): void {
    const roles: number[] = [];
    const refs: number[] = [];
    const types: number[] = [];
    const entity = this.#entity(
      message,
      () => message.integer(),
      (field) => {
        if (field === 8) message.integers(roles);
        else if (field === 9) message.deltas(refs);
        else if (field === 10) message.integers(types);
      },
    );
    checkAligned(refs, roles, types);
    const members = refs.map((ref, i) => ({
      type: MEMBER_TYPES[types[i]] ?? '',
      ref,
      role: this.#string(roles[i]),
    }));
    this.#sink.relation(entity, members);
    this.counts.relations++;
  }
}
