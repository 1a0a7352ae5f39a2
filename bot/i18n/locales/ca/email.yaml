email:
  more: "{headline} (i {count} més)"
  more-than: "{headline} (i almenys {count} més)"
  ask-to-subscribe: Per continuar rebent alertes, demana a qui administra epibell que subscrigui aquesta adreça al nom nou.
  attached: El butlletí complet va adjunt en PDF.
  no-chart: Hi falta el gràfic, perquè el servidor de correu no ha acceptat el missatge que el duia.
  no-document: Hi falta el PDF del butlletí, perquè el servidor de correu no ha acceptat el missatge que el duia.
  why-alert: epibell t'envia aquest correu perquè l'adreça {address} està subscrita a les alertes d'aquests llocs. Per canviar-les o deixar de rebre-les, parla amb qui administra epibell.
  why-digest: epibell t'envia aquest correu perquè l'adreça {address} està subscrita a un resum d'aquests llocs. Per canviar-lo o deixar de rebre'l, parla amb qui administra epibell.
  why-bulletin: epibell t'envia aquest correu perquè l'adreça {address} està subscrita al butlletí. Per canviar-lo o deixar de rebre'l, parla amb qui administra epibell.
  why-admin: epibell t'envia aquest correu perquè {address} consta a la seva configuració entre els administradors.
  why-test: epibell t'envia aquest correu perquè {address} consta a la seva configuració entre els destinataris.
  why-reply: epibell ha enviat aquest correu a {address} automàticament.

doctor:
  heading: Missatge de prova d'epibell
  no-alert: Això no és cap alerta. Qui administra epibell està comprovant que els seus missatges t'arriben.
  chart: Aquest missatge hauria d'incloure un gràfic amb xifres inventades. Si no el veus, fes-li-ho saber.
  title: "Prova: aquestes xifres són inventades"
