/** A first phenotype for a job of notes. It leaves out "SOB" on purpose, for the reader to add. */
export const NOTES_PHENOTYPE = `phenotype "Fever with symptoms" version "1";

include ClarityCore version "1.0" called Clarity;

context Patient;

// A comparison tests one result at a time.
define hasFever:
  where Temperature.value >= 100.4;

// Logic joins all the results of one patient.
define final hasSymptoms:
  where hasFever AND (hasDyspnea OR hasTachycardia);

// Add "SOB" here, and see who is gained.
termset DyspneaTerms: [
  "dyspnea",
  "shortness of breath",
  "short of breath",
  "labored breathing"
];

termset TachycardiaTerms: [
  "tachycardia",
  "tachycardic"
];

termset TemperatureTerms: [
  "temperature",
  "temp",
  "T",
  "Tmax",
  "febrile"
];

documentset ProviderNotes:
  Clarity.createReportTagList([
    "Physician",
    "Nurse",
    "Emergency",
    "Clinic",
    "Discharge Summary"
  ]);

// Denied, hypothetical and relatives' mentions
// are left out.
define hasDyspnea:
  Clarity.ProviderAssertion({
    termset: [DyspneaTerms],
    documentset: [ProviderNotes]
  });

define hasTachycardia:
  Clarity.ProviderAssertion({
    termset: [TachycardiaTerms],
    documentset: [ProviderNotes]
  });

// Degrees Fahrenheit. Values are not converted.
define Temperature:
  Clarity.ValueExtraction({
    termset: [TemperatureTerms],
    documentset: [ProviderNotes],
    minimum_value: 96,
    maximum_value: 106
  });
`;
