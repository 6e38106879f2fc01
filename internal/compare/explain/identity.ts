// The fields by which a reader knows a record.

import { peek } from "../../base/values.ts";

const IDS = ["id", "_id", "uuid", "ID", "Id", "key", "sku", "slug"];
const NAMES = ["name", "title", "username", "label", "email", "path"];

function isId(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

/** The key of a record's id and that of its name, as far as it has them. */
export function identifyingKeys(fields: ReadonlyMap<PropertyKey, unknown>): PropertyKey[] {
  const among = (keys: readonly string[]): PropertyKey | undefined =>
    keys.find((key) => isId(fields.get(key)));
  const [first] = fields.keys();
  // A leading `orderId` is the record's own. Further down, it would be another record's.
  const isFirstAnId = typeof first === "string" && /[a-z](Id|ID|_id)$/.test(first) &&
    isId(fields.get(first));
  return [among(IDS) ?? (isFirstAnId ? first : undefined), among(NAMES)]
    .filter((key) => key !== undefined);
}

/** What `record` has under `key`, if that can identify it. */
export function idOf(record: unknown, key: PropertyKey): unknown {
  const value = peek(record, key);
  return isId(value) ? value : undefined;
}
