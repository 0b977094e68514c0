<?php
// A help desk whose scripts are marked. Django and Rails serve the same one.

use Illuminate\Contracts;
use Illuminate\Foundation;

require 'Illuminate/autoload.php';
foreach (glob(__DIR__ . '/../app/*.php') as $file) {
    require $file;
}

$data = getenv('SITE_DATA');
putenv("APP_SERVICES_CACHE=$data/services.php");
putenv("APP_PACKAGES_CACHE=$data/packages.php");

$app = new Foundation\Application(dirname(__DIR__));
$app->useStoragePath($data);
$app->singleton(Contracts\Http\Kernel::class, App\Kernel::class);
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);

$kernel = $app->make(Contracts\Http\Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
