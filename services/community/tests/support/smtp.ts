import { listen } from '@backline/service';
import { SMTPServer } from 'smtp-server';

/** Undoes quoted-printable, in which a long link is folded. */
function decode(body) {
  return body
    .replaceAll('=\r\n', '')
    .replace(/=([\dA-F]{2})/g, (_match, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** A real SMTP server on loopback that wants a password. Set `isRefusing` to make it turn mail away. */
export async function openSmtp() {
  const smtp = { url: '', mails: [], isRefusing: false, close: () => new Promise((resolve) => server.close(resolve)) };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ssword' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: (_address, _session, done) => done(smtp.isRefusing ? new Error('The disk is full') : undefined),
    async onData(stream, { envelope }, done) {
      const [, headers, body] = /(.*?)\r\n\r\n(.*)/s.exec(Buffer.concat(await stream.toArray()).toString());
      const text = /quoted-printable/i.test(headers) ? decode(body) : body;
      const link = new URL(/^http\S+/m.exec(text)[0]);
      smtp.mails.push({ to: envelope.rcptTo.map(({ address }) => address), headers, link });
      done();
    },
  });
  smtp.url = (await listen(server.server, 0, '127.0.0.1')).replace('http://', 'smtp://backline:p%40ssword@');
  return smtp;
}
