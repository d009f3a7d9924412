const STORAGE_KEY = 'partyline-token';

/** A fragment is either a page, such as `#/players`, or the token. */
function tokenInFragment(): string | undefined {
  return /^#([^/].*)$/.exec(location.hash)?.[1];
}

/** Moves the token out of the address bar, where friends could read it, and keeps it for a reload. */
export function takeToken(): string {
  const token = tokenInFragment();
  // Pasting a newer link into this tab changes only the fragment, which loads nothing by itself.
  addEventListener('hashchange', () => {
    if (tokenInFragment()) location.reload();
  });
  try {
    if (!token) return sessionStorage.getItem(STORAGE_KEY) ?? '';
    sessionStorage.setItem(STORAGE_KEY, token);
    history.replaceState(null, '', '#/');
  } catch {
    // Where storage is forbidden, the token stays in the fragment.
  }
  return token ?? '';
}
