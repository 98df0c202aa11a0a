class InvoicesController < ApplicationController
  def index
    @invoices = current_customer.invoices
  end

  def create
    invoice = current_customer.invoices.create!(params.require(:invoice))
    redirect_to invoices_path, notice: t(".sent", customer: invoice.customer, channel: invoice.channel)
  end

  def show
    @invoice = Invoice.find_by(id: params[:id]) or raise "Invoice #{params[:id]} does not exist"
  end
end
