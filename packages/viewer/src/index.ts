// What makes a page. The page's own script starts at main.tsx, and the build bundles it apart.
export { MOST_EVENTS, pageData } from './page/contents.ts';
export { MODEL_GLOBAL } from './page/data.ts';
export { pageHtml, type PageAssets } from './page/html.ts';
