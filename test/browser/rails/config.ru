# A help desk whose scripts are marked. Django and Laravel serve the same one.
require "rails"
require "action_controller/railtie"
require "action_view/railtie"

$stdout.sync = true

class Desk < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = true
  config.cache_classes = true
  config.cache_store = :null_store
  config.secret_key_base = ENV.fetch("SITE_SECRET")
  config.logger = Logger.new($stderr)
  config.log_level = :warn
  config.session_store :cookie_store, key: "_desk_session"
  config.exceptions_app = ->(env) { ErrorsController.action(:show).call(env) }

  config.content_security_policy do |policy|
    policy.default_src :self
    policy.directives["script-src"] = [] # Rails adds the nonce.
    policy.directives["require-trusted-types-for"] = ["'script'"]
    policy.directives["trusted-types"] = ["blockframe"]
  end
  config.content_security_policy_nonce_generator = ->(_request) { SecureRandom.base64(16) }
  config.content_security_policy_nonce_directives = ["script-src"]
  config.action_view.preload_links_header = false # Rails puts no nonce on those links.
end

Desk.initialize!

Desk.routes.draw do
  get "login" => "sessions#new"
  post "login" => "sessions#create"
  post "logout" => "sessions#destroy"
  resources :tickets, except: [:edit, :update] do
    post :close, on: :member
  end
  %w[count export terms report broken echo].each { |name| get name => "pages##{name}" }
end

run Desk
