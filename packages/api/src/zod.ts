import { z } from 'zod';

// The content security policy forbids `eval`, which zod would probe for on making its first schema.
z.config({ jitless: true });

export { z };
