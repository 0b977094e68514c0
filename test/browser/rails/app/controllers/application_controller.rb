class ApplicationController < ActionController::Base
  TICKETS = (1..40).to_h { |id| [id, { id: id, title: "Fault #{id}" }] }

  helper_method :release

  private

  def release
    File.read(File.join(ENV.fetch("SITE_DATA"), "release"))
  end

  def require_login
    return if session[:user]

    session[:return_to] = request.fullpath if request.get?
    redirect_to "/login"
  end
end
