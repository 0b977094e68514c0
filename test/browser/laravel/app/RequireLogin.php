<?php

namespace App;

class RequireLogin
{
    public function handle($request, $next)
    {
        return session('user') ? $next($request) : redirect()->guest('/login');
    }
}
