import { text } from 'node:stream/consumers';
import { startPostgres } from '@backline/cli';
import { listen } from '@backline/service';
import { Connector } from '@backline/service/postgres';
import { startRedis } from '@backline/service/testing';
import { SMTPServer } from 'smtp-server';

export interface StandIns {
  /** The loopback port that stands for each `host:port` of docker-compose.yml. */
  ports: Record<string, string>;
  lastMail(): Promise<string>;
  sql(statement: string): Promise<string[]>;
}

function fromQuotedPrintable(mail: string): string {
  return mail.replaceAll('=\r\n', '').replaceAll('=3D', '=');
}

/** Local servers in place of the three images that are not ours. */
export async function startStandIns(databasePassword: string, cleanUps: AsyncDisposableStack): Promise<StandIns> {
  const postgres = cleanUps.adopt(await startPostgres(databasePassword), (server) => server.close());
  const redis = cleanUps.adopt(await startRedis(), (server) => server.stop());
  let mail = Promise.resolve('');
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData(stream, _session, done) {
      mail = text(stream).finally(() => done());
    },
  });
  const smtpOrigin = await listen(smtp.server, 0, '127.0.0.1');
  cleanUps.defer(() => new Promise((resolve) => smtp.close(resolve)));
  return {
    ports: {
      'postgres:5432': new URL(postgres.url).port,
      'redis:6379': new URL(redis.url).port,
      'mail:1025': new URL(smtpOrigin).port,
    },
    lastMail: () => mail.then(fromQuotedPrintable),
    async sql(text) {
      const client = await new Connector(postgres.url, {}).connect();
      const { rows = [] } = await client.query({ text, rowMode: 'array' }).finally(() => client.end());
      return rows.map(([first]) => String(first));
    },
  };
}
