const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { margin: 0; min-height: 100vh; display: grid; place-items: center;
  background: light-dark(#f4f6f9, #11151c); color: light-dark(#1b2330, #e4e9f1); }
main { box-sizing: border-box; width: min(25rem, 92vw); padding: 2rem; border-radius: 10px;
  background: light-dark(#fff, #1a202a); border: 1px solid light-dark(#d9dee7, #303947); }
h1 { margin: 0; font-size: 1.3rem; }
p { margin: 0.4rem 0 1.4rem; color: light-dark(#525d6e, #a5b0c0); }
label { font-weight: 600; }
input, button { box-sizing: border-box; width: 100%; padding: 0.55rem 0.7rem; font: inherit;
  border-radius: 6px; }
input { margin-top: 0.3rem; border: 1px solid #7d8898; background: none; }
button { margin-top: 1rem; border: 0; background: #2459c4; color: #fff; font-weight: 600;
  cursor: pointer; }
:focus-visible { outline: 2px solid light-dark(#2459c4, #8ab0ff); outline-offset: 1px; }
#problem { margin: 0.5rem 0 0; color: light-dark(#b3261e, #ff9c94); }
`;

/** Stands alone, since the app's own files are behind the token too. */
export function signInPage(problem?: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sign in · NLPQL Workbench</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
<h1>NLPQL Workbench</h1>
<p>This workbench may hold patient data. Whoever runs it can give you its access token.</p>
<form method="post">
<label for="token">Access token</label>
<input id="token" name="token" type="password" autocomplete="current-password" required autofocus
  ${problem ? 'aria-invalid="true" aria-describedby="problem"' : ''}>
${problem ? `<p id="problem" role="alert">${problem}</p>` : ''}
<button>Sign in</button>
</form>
</main>
</html>`;
}
