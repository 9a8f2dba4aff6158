// Checks that the committed files of libman.json are, byte for byte, those of the npm packages.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';

const folder = mkdtempSync(join(tmpdir(), 'libman-'));
for (const { library, destination, files } of JSON.parse(readFileSync('libman.json', 'utf8')).libraries) {
  const archive = join(folder, execFileSync('npm', ['pack', '--silent', '--pack-destination', folder, library], { encoding: 'utf8' }).trim());
  for (const file of files) {
    const isSame = execFileSync('tar', ['-xzOf', archive, `package/${file}`]).equals(readFileSync(join(destination, file)));
    process.stdout.write(`${library} ${file}: ${isSame ? 'same' : 'DIFFERS'}\n`);
    if (!isSame) process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
