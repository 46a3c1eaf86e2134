const { dataset } = document.documentElement;
const STORAGE_KEY = 'repcl-theme';

/** Follows the system's theme, unless `toggleTheme` has chosen another since that last changed. */
export function followTheme(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const system = () => (dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', () => {
    dataset.theme = system();
    withStorage((storage) => storage.removeItem(STORAGE_KEY));
  });
  dataset.theme = withStorage((storage) => storage.getItem(STORAGE_KEY)) ?? system();
}

export function toggleTheme(): void {
  const theme = (dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark');
  withStorage((storage) => storage.setItem(STORAGE_KEY, theme));
}

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    // A sandboxed preview has no storage, and then only forgets the theme.
    return undefined;
  }
}
