import { unitSymbol } from '../units.ts';
import type { CheckInput } from './checks/check.ts';
import type { Symbols } from './symbols.ts';

/** The fields that hold a result's measurement, and so are in its unit. */
export const MEASURED_FIELD = /^(?:value[12]?|m(?:in|ax)_value|dimension_[XYZ])$/;

/** Where the tasks keep a result's unit: sizes in the first, values and FHIR observations in the others. */
export const UNIT_FIELDS = ['units', 'unit', 'valueQuantity_unit', 'valueQuantity_code'];

const MEASUREMENT_TASK = /^Measurement(?:Finder|Extractor|Extraction)$/;

function unitOfResults({ stored, defines }: Symbols, feature: string): string | undefined {
  const profile = UNIT_FIELDS.map((name) =>
    stored.get(feature)?.fields?.find((each) => each.name === name && each.filled > 0),
  ).find((each) => each !== undefined);
  if (!profile) {
    const measures = defines
      .get(feature)
      ?.some(
        ({ task }) => task?.kind === 'call' && MEASUREMENT_TASK.test(task.names.at(-1)?.text ?? ''),
      );
    return measures ? 'mm' : undefined;
  }
  const symbols = profile.commonTexts.map(({ text }) => unitSymbol(text));
  const [commonest] = symbols;
  // Among lengths, MeasurementFinder also stores the odd area or volume.
  const agree = symbols.every(
    (each) => each === commonest || (commonest === 'mm' && /^mm[²³]$/.test(each)),
  );
  return agree && profile.filled * 2 >= profile.examined ? commonest : undefined;
}

/** The unit of `name.field`, if the results state one and agree on it, or the task always uses one. */
export function fieldUnit(
  { symbols, origins }: Pick<CheckInput, 'symbols' | 'origins'>,
  name: string,
  field: string,
): string | undefined {
  if (!MEASURED_FIELD.test(field)) return undefined;
  const [first, ...others] = origins(name).map((feature) => unitOfResults(symbols, feature));
  return others.every((each) => each === first) ? first : undefined;
}
