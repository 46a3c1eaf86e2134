import { DATA_ELEMENT_ID, type PageData } from './data.ts';

/** The viewer, as the build bundles it. */
export interface PageAssets {
  readonly script: string;
  readonly styles: string;
}

/**
 * One file that needs no other. Whatever came from spans or from the user is inside the JSON, which
 * holds no `<`, and the policy lets only our script and the model's run, and nothing load.
 */
export async function pageHtml(data: PageData, { script, styles }: PageAssets): Promise<string> {
  const scripts = data.model ? [script, data.model.script] : [script];
  const policy = [
    "default-src 'none'",
    `script-src ${(await Promise.all(scripts.map(hashOf))).join(' ')}`,
    `style-src ${await hashOf(styles)}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>repcl</title>
<style>${styles}</style>
</head>
<body>
<div id="app"><p class="fallback">This page replays a recording of OpenTelemetry spans. If this text stays, save the file and open it in a recent browser, with JavaScript on.</p></div>
<script type="application/json" id="${DATA_ELEMENT_ID}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}
