<?php

namespace App;

class ContentSecurityPolicy
{
    public function handle($request, $next)
    {
        $nonce = bin2hex(random_bytes(16));
        view()->share('nonce', $nonce);
        $response = $next($request);
        $response->headers->set(
            'Content-Security-Policy',
            "default-src 'self'; script-src 'nonce-$nonce'; " .
                "require-trusted-types-for 'script'; trusted-types blockframe"
        );
        return $response;
    }
}
