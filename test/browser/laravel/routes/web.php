<?php

use App\RequireLogin;
use App\Tickets;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

Route::view('/login', 'login');

Route::post('/login', function (Request $request) {
    if ([$request->username, $request->password] !== ['reader', 'open sesame']) {
        return back()->withErrors('Wrong name or password.')->onlyInput('username');
    }
    $request->session()->regenerate(); // This also replaces the CSRF token.
    session(['user' => 'reader']);
    return redirect()->intended('/tickets')->with('status', 'Welcome back.');
});

Route::post('/logout', function (Request $request) {
    $request->session()->invalidate();
    $request->session()->regenerateToken();
    return redirect('/login')->with('status', 'You are logged out.');
});

Route::middleware(RequireLogin::class)->group(function () {
    Route::get('/tickets', fn (Request $request) => view('index', [
        'tickets' => Tickets::all()->filter(fn ($ticket) => str_contains($ticket['title'], $request->q ?? '')),
    ]));
    Route::view('/tickets/new', 'new');
    Route::get('/tickets/{id}', fn ($id) => view('ticket', ['id' => $id] + (Tickets::all()->get($id) ?? abort(404))));
    Route::get('/report', fn () => view('report', ['count' => Tickets::all()->count()]));

    Route::post('/tickets', function (Request $request) {
        $ticket = $request->validate(
            ['title' => 'required', 'details' => 'nullable'],
            ['title.required' => 'Give the ticket a title.']
        );
        if ($upload = $request->file('attachment')) {
            $ticket['attached'] = "{$upload->getClientOriginalName()}, {$upload->getSize()} bytes";
        }
        $id = Tickets::all()->keys()->max() + 1;
        Tickets::store(Tickets::all()->put($id, $ticket));
        return $request->expectsJson()
            ? response()->json($ticket, 201)
            : redirect("/tickets/$id")->with('status', 'The ticket was opened.');
    });

    Route::post('/tickets/{id}/close', fn ($id) => redirect('/tickets')->with('status', "Ticket $id was closed."));

    Route::delete('/tickets/{id}', function ($id) {
        Tickets::store(Tickets::all()->forget($id));
        return redirect('/tickets', 303)->with('status', 'The ticket was deleted.');
    });
});

Route::get('/count', function (Request $request) {
    $count = Tickets::all()->count();
    return $request->expectsJson() ? ['count' => $count] : "<b>$count tickets</b>";
});
Route::get('/export', fn () => response()->streamDownload(fn () => print "id,title\n", 'Büro tickets.csv', ['Content-Type' => 'text/csv']));
Route::get('/terms', fn () => response('Be <b>kind</b>.')->header('Content-Type', 'text/plain'));
Route::get('/broken', fn () => throw new RuntimeException('This page always fails.'));
Route::get('/echo', fn (Request $request) => $request->query());
