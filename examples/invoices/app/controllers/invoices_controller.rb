class InvoicesController < ApplicationController
  def index
    @invoices = current_customer.invoices
  end

  def create
    invoice = current_customer.invoices.create!(params.require(:invoice))
    flash.notice = t(".sent", **invoice.delivery)
  end

  def show
    id = params[:id]
    raise "Invoice #{id} does not exist" unless Invoice.exists?(id)
  end
end
