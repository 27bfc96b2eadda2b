// Runs code-server: VS Code's workbench and extension host, served to a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ENTRY, ensureCodeServer, NODE } from './installCodeServer.mjs';
import { run } from './project.mjs';

function profileOptions(profile, password) {
  mkdirSync(profile, { recursive: true });
  const config = path.join(profile, 'config.yaml');
  const auth = password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n';
  writeFileSync(config, auth, { mode: 0o600 });
  const args = [ENTRY, '--config', config];
  args.push('--user-data-dir', path.join(profile, 'data'));
  args.push('--extensions-dir', path.join(profile, 'extensions'));
  // These would override the address, the password or the very instance asked for here.
  const inherited = /^(PORT|(HASHED_)?PASSWORD|CODE_SERVER_.*|VSCODE_.*)$/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  return { args, env: { ...env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: profile } };
}

export function installExtension(profile, vsix) {
  ensureCodeServer();
  const { args, env } = profileOptions(profile);
  run(NODE, [...args, '--install-extension', vsix, '--force'], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Starts a server on a free loopback port, with all its state in the folder `profile`. */
export async function startCodeServer({ profile, password, folder, workspaceTrust = false }) {
  ensureCodeServer();
  const { args, env } = profileOptions(profile, password);
  args.push('--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check');
  args.push('--disable-getting-started-override', '--disable-proxy');
  if (!workspaceTrust) args.push('--disable-workspace-trust');
  if (folder) args.push('--ignore-last-opened', folder);
  // In a process group of its own, so that stopping it also stops its extension hosts.
  const server = spawn(NODE, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  const kill = stopWithThisProcess(server);
  const url = await addressOf(server);
  return { url, exited, stop: () => (kill(), exited) };
}

function stopWithThisProcess(server) {
  const quit = () => process.exit(130);
  const listeners = Object.entries({ exit: kill, SIGINT: quit, SIGTERM: quit, SIGHUP: quit });
  for (const [event, listener] of listeners) process.on(event, listener);
  function kill() {
    for (const [event, listener] of listeners) process.off(event, listener);
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  return kill;
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log);
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', () => reject(new Error(`code-server stopped before it was ready:\n${log}`)));
  });
}
