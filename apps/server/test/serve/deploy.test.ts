import { cp, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { BIN } from '../../../../test/commands.js';
import { certify, scrape } from './certificates.js';
import { eventually } from './clients.js';
import { reservePort } from './ports.js';
import { describeWithPrograms, launch, startRedis } from './processes.js';
import { buildTown, scratch, scratchFile, townFiles } from './town.js';

const shipped = (name: string) => fileURLToPath(new URL(`../../../../deploy/${name}`, import.meta.url));
const read = (name: string) => readFile(shipped(name), 'utf8');

describeWithPrograms(['systemd-analyze'], 'the systemd units', () => {
  it('pass systemd-analyze verify without a word', async () => {
    for (const name of ['pn-server.service', 'pn-watch@.service']) {
      const unit = await read(`systemd/${name}`);
      await scratchFile(name, unit.replace('ExecStart=pn-server', `ExecStart=${process.execPath}`));
    }
    const units = ['pn-server.service', 'pn-watch@city.service'].map((name) => join(scratch, name));
    const { status, stderr } = await launch('systemd-analyze', ['verify', ...units]).exited;
    // It also speaks of this machine's own units.
    expect({ status, ours: stderr.split('\n').filter((line) => line.includes('pn-')) }).toEqual({
      status: 0,
      ours: [],
    });
  });
});

/** For each alert, series on which it must fire, and those of a system that is well. A value stands for a minute. */
const ALERTS: Record<string, Record<string, [ill: string, well: string]>> = {
  PnDown: { 'up{job="pn-watch"}': ['0x30', '1x30'] },
  PnRestarting: { 'process_start_time_seconds{job="pn-server"}': ['0+60x30', '0x15 900x14'] },
  PnNotReady: { pn_ready: ['0x30', '1x28 0 0'] },
  PnRedisFailing: { pn_redis_up: ['0x30', '1x30'] },
  PnReloadFailing: { 'pn_reload_failing{what="tables"}': ['1x30', '1x9 0x20'] },
  PnCertificateExpiring: { pn_certificate_expiry_timestamp_seconds: ['86400x30', '8640000x30'] },
  PnOverloaded: {
    'pn_busy_total{reason="overload"}': ['0+5x30', '0x30'],
    'pn_busy_total{reason="token-quota"}': ['0x30', '0+5x30'],
  },
  PnTripsFailing: {
    'pn_trips_total{outcome="system"}': ['0+5x30', '0+1x30'],
    'pn_trips_total{outcome="completed"}': ['0+50x30', '0+500x30'],
  },
  PnThreadDied: { pn_thread_deaths_total: ['0x25 1x4', '1x30'] },
  PnSpeedsStale: { pn_suite_tables_age_seconds: ['3600+60x30', '90x30'] },
  PnUpdatesFailing: {
    'pn_watch_updates_total{outcome="failed"}': ['0+1x30', '0+1x30'],
    pn_watch_last_success_timestamp_seconds: ['0x30', '0+60x30'],
  },
  PnFeedStale: { pn_watch_speeds_age_seconds: ['1800+60x30', '90x30'] },
};

describeWithPrograms(['promtool'], 'the alert rules', () => {
  it('pass promtool, and each fires on its own fault alone', async () => {
    const rules = shipped('prometheus/alerts.yml');
    const names = [...(await readFile(rules, 'utf8')).matchAll(/alert: (\w+)/g)].map(([, name]) => name);
    expect(names).toEqual(Object.keys(ALERTS));
    const tests = names.map((ill) => ({
      interval: '1m',
      input_series: names.flatMap((name) =>
        Object.entries(ALERTS[name]).map(([series, values]) => ({
          series,
          values: values[Number(name !== ill)],
        })),
      ),
      promql_expr_test: [
        {
          expr: 'count by (alertname) (ALERTS{alertstate="firing"})',
          eval_time: '30m',
          exp_samples: [{ labels: `{alertname="${ill}"}`, value: 1 }],
        },
      ],
    }));
    const plan = await scratchFile('alerts-test.yml', JSON.stringify({ rule_files: [rules], tests }));
    for (const args of [
      ['check', 'config', shipped('prometheus/prometheus.yml')],
      ['test', 'rules', plan],
    ]) {
      const { status, stdout, stderr } = await launch('promtool', args).exited;
      expect(status, stdout + stderr).toBe(0);
    }
  });
});

/** Runs a unit's command with its settings, as systemd would but for the user and the sandbox. */
async function startUnit(name: string, settings: string, more: Record<string, string>) {
  const unit = await read(`systemd/${name}.service`);
  const pairs = (unit + (await read(`systemd/${settings}`))).matchAll(/^(?:Environment=)?([A-Z_]+)=(.*)$/gm);
  const variables = { ...Object.fromEntries([...pairs].map((pair) => pair.slice(1))), ...more };
  const args = /^ExecStart=pn-server (.*)$/m.exec(unit)?.[1].replaceAll('%i', 'city');
  const script = `cd "$1" && exec "$2" "$3" ${args}`;
  return launch('sh', ['-c', script, 'sh', scratch, process.execPath, BIN.server], variables);
}

describeWithPrograms(['redis-server', 'openssl'], "the units' commands", () => {
  it('run with the shipped settings, and give every metric of the alerts before anything has happened', async () => {
    await buildTown('maps/city', 'city', { suites: ['hub'] });
    await mkdir(join(scratch, 'feeds'));
    await cp(await (await townFiles('city')).speeds('noon'), join(scratch, 'feeds/city.csv'));
    const { tlsCert, tlsKey } = certify('unit').paths;
    const ports = { PN_PORT: `${await reservePort()}`, PN_METRICS_PORT: `${await reservePort()}` };
    const extras = {
      PN_THREADS: '1',
      PN_REDIS: (await startRedis()).url,
      PN_TLS_CERT: tlsCert,
      PN_TLS_KEY: tlsKey,
    };
    await startUnit('pn-watch@', 'watch-city.env', ports);
    await (await startUnit('pn-server', 'server.env', { ...ports, ...extras })).printed('Serving city');

    const ofServer = await scrape(`https://127.0.0.1:${ports.PN_PORT}`, await readFile(tlsCert));
    const ofWatcher = await eventually(async () =>
      (await fetch(`http://127.0.0.1:${ports.PN_METRICS_PORT}/metrics`)).text(),
    );
    const series = Object.values(ALERTS)
      .flatMap(Object.keys)
      .filter((name) => !name.startsWith('up{'));
    for (const name of series) {
      const pattern = name.replace(/\{job=.*/, '').replace('{', '{.*');
      expect(ofServer + ofWatcher).toMatch(new RegExp(`^${pattern}[ {]`, 'm'));
    }
    expect(ofServer).toMatch(/^process_cpu_seconds_total \d/m);
    expect(ofServer).toContain('pn_round_seconds_count{map="city",suite="hub"} 0');
  });
});
