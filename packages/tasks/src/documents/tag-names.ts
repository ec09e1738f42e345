/** Tags, and the usual other names of their report types. A row's first name is the tag. */
export const TAG_NAMES: readonly string[] = [
  `physician, physicians, doctor, md, attending, resident, intern, fellow, hospitalist, intensivist,
    provider, progress note, history and physical, h&p, consult, consultation`,
  'nurse, nurses, nursing, rn, lpn',
  'note, notes',
  'discharge summary, discharge summaries, ds, discharge note, discharge report, discharge, dc summary, d/c summary',
  `radiology, rad, rr, imaging, x-ray, xray, xr, radiograph, cxr, ct, mri, mr, ultrasound, mammogram,
    mammography, pet, diagnostic imaging`,
  'pathology, path, cytology, histology, histopathology, biopsy',
  'ecg, ekg, electrocardiogram',
  'echo, echocardiogram, echocardiography, tte, tee',
  'emergency, ed, er, emergency department, emergency room',
  'history and physical, h&p, hp, h and p, admission note',
  'progress note, progress, daily note, soap',
  'consult, consults, consultation',
  'operative, operation, op note, surgery, surgical note',
  'outpatient, clinic, office, ambulatory',
  'respiratory, respiratory therapy, rt',
  'social work, social worker, sw',
  'pharmacy, pharmacist',
  'nutrition, dietitian, dietary',
  'rehab, rehabilitation, physical therapy, occupational therapy',
  'laboratory, lab, labs',
];

/** These tags are classes: `Radiology` takes `CT`, but `CT` does not take `MRI`. */
export const CLASS_TAGS = ['physician', 'radiology', 'pathology', 'echo', 'rehab'];
