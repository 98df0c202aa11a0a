import type { CatalogView, KeyReference } from '#api';

/** The types of resource that hold text, as Android, moko-resources and .NET spell them. */
export const TEXT_TYPE = /^(?:strings?|plurals|array)$/i;

/** The format keeps plurals and arrays apart from strings by their context. */
export function referenceTo(type: string, key: string): KeyReference & { key: string } {
  return /^string/i.test(type) ? { key } : { key, context: type.toLowerCase() };
}

/** A field of `R` has `_` where the name of its resource has `.` or `-`. */
export function referenceToField(catalog: CatalogView, type: string, field: string): KeyReference {
  const reference = referenceTo(type, field);
  if (!field.includes('_') || catalog.has(reference)) return reference;
  const spelled = catalog.keysLike(field).find(({ key }) => key.replace(/[.-]/g, '_') === field);
  return referenceTo(type, spelled?.key ?? field);
}
