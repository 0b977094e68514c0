<?php

namespace App;

use Illuminate\Foundation\Support\Providers\RouteServiceProvider;
use Illuminate\Support\Facades\Route;

class SiteProvider extends RouteServiceProvider
{
    public function boot()
    {
        view()->share('release', file_get_contents(storage_path('release')));
        $this->routes(fn () => Route::middleware('web')->group(base_path('routes/web.php')));
    }
}
