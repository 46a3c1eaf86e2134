const { dataset } = document.documentElement;

/** Follows the system's theme, until `toggleTheme` and again whenever the system's changes. */
export function followTheme(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => (dataset.theme = dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', apply);
  apply();
}

export function toggleTheme(): void {
  dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
}
