from secrets import token_urlsafe


def content_security_policy(get_response):
    def middleware(request):
        request.csp_nonce = token_urlsafe()
        response = get_response(request)
        response["Content-Security-Policy"] = (
            f"default-src 'self'; script-src 'nonce-{request.csp_nonce}'; "
            "require-trusted-types-for 'script'; trusted-types blockframe"
        )
        return response

    return middleware
