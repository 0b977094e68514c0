<?php

namespace App;

/** The tickets by their ids, in a file, since PHP keeps nothing between requests. */
class Tickets
{
    public static function all()
    {
        $file = storage_path('tickets.json');
        return file_exists($file)
            ? collect(json_decode(file_get_contents($file), true))
            : collect(range(1, 40))->mapWithKeys(fn ($id) => [$id => ['title' => "Fault $id"]]);
    }

    public static function store($tickets)
    {
        file_put_contents(storage_path('tickets.json'), $tickets->toJson());
    }
}
