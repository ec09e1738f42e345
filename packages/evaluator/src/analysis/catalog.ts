/** What the results of one feature hold in one field. Counts are of results. */
export interface FieldProfile {
  readonly name: string;
  /** From every result of the feature. Otherwise from a sample, and no warning rests on it. */
  readonly exact: boolean;
  /** How many results were looked at. */
  readonly examined: number;
  /** They have the field, even as null. */
  readonly present: number;
  /** Neither absent, null nor empty text. */
  readonly filled: number;
  /** Numbers, those spelled as text included. */
  readonly numbers: number;
  /** Of `numbers`, those stored as text. */
  readonly spelledNumbers: number;
  readonly zeros: number;
  /** Text that is not empty and does not spell a number. */
  readonly texts: number;
  readonly emptyTexts: number;
  readonly booleans: number;
  readonly range?: { readonly min: number; readonly median: number; readonly max: number };
  /** The commonest short texts, commonest first. */
  readonly commonTexts: readonly TextCount[];
  /** The same for text that spells a number, such as the code 345.10. Absent if there is none. */
  readonly commonSpelledNumbers?: readonly TextCount[];
}

export interface TextCount {
  readonly text: string;
  readonly count: number;
}

/** What quoted text can equal in the field, commonest first: its texts, and its codes. */
export function quotableTexts({
  commonTexts,
  commonSpelledNumbers = [],
}: FieldProfile): TextCount[] {
  return [...commonTexts, ...commonSpelledNumbers].sort((a, b) => b.count - a.count);
}

export interface FeatureProfile {
  readonly name: string;
  readonly results: number;
  readonly patients?: number;
  readonly documents?: number;
  /** Absent until they are loaded. */
  readonly fields?: readonly FieldProfile[];
  /** `fields` names every field that any result has. */
  readonly allFields?: boolean;
  /** The sentence of one of its results. */
  readonly sentence?: string;
}

interface NotesByName {
  readonly name: string;
  readonly notes: number;
}

export interface NotesProfile {
  readonly count: number;
  readonly patients: number;
  /** Commonest first. Notes with no type are under the empty name. */
  readonly reportTypes: readonly NotesByName[];
  readonly sources: readonly NotesByName[];
  /** The features whose stored results stand in for a task of their name: not the workbench's own. */
  readonly stored: readonly string[];
  /** What the file's `Clarity.getJobResults` asks for and the store lacks: a job, or its feature. */
  readonly missingCohorts?: readonly { readonly job: string; readonly feature?: string }[];
}

/** What is known of a job's results, for checks, completion and hover. */
export interface Catalog {
  readonly features: readonly FeatureProfile[];
  /** Absent if the job has no notes. With them, the file's tasks are run. */
  readonly notes?: NotesProfile;
}

/** The catalog with exact profiles in place of those from a sample. */
export function withProfiles(
  catalog: Catalog,
  profiles: readonly { readonly feature: string; readonly profile: FieldProfile }[],
): Catalog {
  const features = catalog.features.map((feature) => {
    const own = profiles.filter((each) => each.feature === feature.name);
    if (own.length === 0) return feature;
    const fields = [...(feature.fields ?? []), ...own.map(({ profile }) => profile)];
    return { ...feature, fields: [...new Map(fields.map((each) => [each.name, each])).values()] };
  });
  return { ...catalog, features };
}
