def content_security_policy(get_response):
    """As strict as the admin allows: its scripts have no nonces, and jQuery assigns HTML strings."""

    def middleware(request):
        response = get_response(request)
        response["Content-Security-Policy"] = "default-src 'self'; style-src 'self' 'unsafe-inline'"
        return response

    return middleware
