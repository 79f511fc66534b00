import { listen } from '@backline/service';
import { SMTPServer } from 'smtp-server';

/** Undoes quoted-printable, in which a long link is folded. */
function decode(body) {
  return body
    .replaceAll('=\r\n', '')
    .replace(/=([\dA-F]{2})/g, (_match, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** A real SMTP server on loopback that wants a password. Set `isRefusing` to make it turn mail away. It offers no TLS. */
export async function openSmtp(host = '127.0.0.1') {
  const smtp = {
    url: '',
    mails: [],
    passwords: [],
    isRefusing: false,
    beforeAccepting: async () => {},
    close: () => new Promise((resolve) => server.close(resolve)),
  };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth({ username, password }, _session, done) {
      smtp.passwords.push(password);
      return password === 'p@ssword' ? done(null, { user: username }) : done(new Error('Wrong password'));
    },
    onRcptTo: (_address, _session, done) => done(smtp.isRefusing ? new Error('The disk is full') : undefined),
    async onData(stream, { envelope, hostNameAppearsAs }, done) {
      const [, headers, body] = /(.*?)\r\n\r\n(.*)/s.exec(Buffer.concat(await stream.toArray()).toString());
      const text = /quoted-printable/i.test(headers) ? decode(body) : body;
      const link = new URL(/^http\S+/m.exec(text)[0]);
      smtp.mails.push({
        to: envelope.rcptTo.map(({ address }) => address),
        headers,
        link,
        greeting: hostNameAppearsAs,
      });
      await smtp.beforeAccepting(server);
      done();
    },
  });
  smtp.url = (await listen(server.server, 0, host)).replace('http://', 'smtp://backline:p%40ssword@');
  return smtp;
}
