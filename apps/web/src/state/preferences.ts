/**
 * How the user likes the page to look, in the browser's storage. Nothing of a job belongs here.
 * Where a policy forbids storage, a choice lasts for one visit.
 */
export const preferences = {
  getItem: (key: string): string | null => {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  setItem: (key: string, value: string): void => {
    try {
      localStorage.setItem(key, value);
    } catch {
      // See above.
    }
  },
};
