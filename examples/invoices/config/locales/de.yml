de:
  invoice:
    labels:
      add_new: Neu anlegen
      archive: Archivieren
  invoices:
    index:
      heading: Rechnungen von %{kunde}
      overdue:
        one: Eine Rechnung ist überfällig
        other: "%{count} Rechnungen sind überfällig"
    create:
      sent: "%{customer} bekommt die Rechnung per <b>%{channel}</b>."
  status:
    draft: Entwurf
