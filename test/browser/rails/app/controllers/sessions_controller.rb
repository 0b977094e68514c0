class SessionsController < ApplicationController
  def new; end

  def create
    if params.values_at(:username, :password) == ["reader", "open sesame"]
      destination = session[:return_to] || "/tickets"
      reset_session # This also replaces the CSRF token.
      session[:user] = "reader"
      redirect_to destination, notice: "Welcome back."
    else
      render :new, status: :unprocessable_entity
    end
  end

  def destroy
    reset_session
    redirect_to "/login", notice: "You are logged out."
  end
end
