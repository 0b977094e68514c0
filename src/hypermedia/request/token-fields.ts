// The hidden fields in which frameworks print a CSRF token. A token must not go in a URL, which is
// logged, and servers do not look for it there or in JSON.

/** The header in which each field's framework also takes its token. */
const TOKEN_HEADERS = {
  csrfmiddlewaretoken: 'X-CSRFToken', // Django
  csrf_token: 'X-CSRFToken', // Flask-WTF
  authenticity_token: 'X-CSRF-Token', // Rails
  _token: 'X-CSRF-Token', // Laravel
  _csrf: 'X-CSRF-Token', // Spring, Express
  _csrf_token: 'X-CSRF-Token', // Phoenix
  __RequestVerificationToken: 'RequestVerificationToken', // ASP.NET
};

/** The tokens among the values, as headers. */
export function tokenHeadersOf(data: FormData): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const [name, header] of Object.entries(TOKEN_HEADERS)) {
    const token = data.get(name);
    if (token && typeof token === 'string') headers[header] = token;
  }
  return headers;
}

export function removeTokens(data: FormData): void {
  for (const name in TOKEN_HEADERS) data.delete(name);
}
