@extends('layout')
@section('title', "Error {$exception->getStatusCode()}")
@section('content') <h1>Error {{ $exception->getStatusCode() }}</h1> @endsection
