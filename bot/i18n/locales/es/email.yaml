email:
  more: "{headline} (y {count} más)"
  more-than: "{headline} (y al menos {count} más)"
  ask-to-subscribe: Para seguir recibiendo alertas, pide a quien administra epibell que suscriba esta dirección al nombre nuevo.
  attached: El boletín completo va adjunto en PDF.
  no-chart: Falta el gráfico, porque el servidor de correo no aceptó este mensaje con él.
  no-document: Falta el PDF del boletín, porque el servidor de correo no aceptó este mensaje con él.
  why-alert: epibell te envía este correo porque la dirección {address} está suscrita a las alertas de estos lugares. Para cambiarlas o dejar de recibirlas, habla con quien administra epibell.
  why-digest: epibell te envía este correo porque la dirección {address} está suscrita a un resumen de estos lugares. Para cambiarlo o dejar de recibirlo, habla con quien administra epibell.
  why-bulletin: epibell te envía este correo porque la dirección {address} está suscrita al boletín. Para cambiarlo o dejar de recibirlo, habla con quien administra epibell.
  why-admin: epibell te envía este correo porque {address} figura en su configuración entre los administradores.
  why-test: epibell te envía este correo porque {address} figura en su configuración entre los destinatarios.
  why-reply: epibell ha enviado este correo a {address} de forma automática.

doctor:
  heading: Mensaje de prueba de epibell
  no-alert: Esto no es una alerta. Quien administra epibell está comprobando que sus mensajes te llegan.
  chart: Este mensaje debería incluir un gráfico con cifras inventadas. Si no lo ves, avísale.
  title: "Prueba: estas cifras son inventadas"
