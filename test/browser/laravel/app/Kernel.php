<?php

namespace App;

use Illuminate\Cookie\Middleware as Cookie;
use Illuminate\Foundation\Http;

/** The stock middleware of a new application, and the policy. */
class Kernel extends Http\Kernel
{
    protected $middleware = [
        ContentSecurityPolicy::class,
        Http\Middleware\TrimStrings::class,
        Http\Middleware\ConvertEmptyStringsToNull::class,
    ];

    protected $middlewareGroups = [
        'web' => [
            Cookie\EncryptCookies::class,
            Cookie\AddQueuedCookiesToResponse::class,
            \Illuminate\Session\Middleware\StartSession::class,
            \Illuminate\View\Middleware\ShareErrorsFromSession::class,
            Http\Middleware\VerifyCsrfToken::class,
        ],
    ];
}
