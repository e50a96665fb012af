// Sends dropped or chosen files one after the other, by rising number, and then shows the result.

/**
 * @param {HTMLElement} zone
 * @param {File} file
 * @returns {Promise<{location?: string, overview?: string, message?: string}>}
 */
async function send(zone, file) {
  try {
    const target = `${zone.dataset.target}?${new URLSearchParams({ name: file.name })}`;
    const response = await fetch(target, { method: 'PUT', body: file });
    const isJson = response.headers.get('Content-Type') === 'application/json';
    return isJson ? await response.json() : { message: await response.text() };
  } catch {
    return { message: zone.dataset.failed };
  }
}

/**
 * @param {HTMLElement} zone
 * @param {File[]} files
 */
async function sendAll(zone, files) {
  if (files.length === 0 || zone.classList.contains('busy')) return;
  const status = zone.querySelector('[role=status]');
  const results = [];
  zone.classList.add('busy');
  for (const file of files.sort((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }))) {
    status.replaceChildren(`${zone.dataset.sending} ${file.name} …`);
    results.push({ name: file.name, ...(await send(zone, file)) });
  }
  zone.classList.remove('busy');
  status.replaceChildren(...results.map(resultLine));
  if (results.some((result) => !result.location)) return;
  const next = new URL(results.length === 1 ? results[0].location : results[0].overview, location.href);
  location.assign(next);
  // A jump within this page would not show the new entries.
  if (next.pathname === location.pathname) location.reload();
}

/**
 * @param {{name: string, location?: string, message?: string}} result
 * @returns {HTMLElement}
 */
function resultLine({ name, location, message }) {
  const line = document.createElement('p');
  line.className = location ? 'notice plain' : 'notice bad';
  const link = Object.assign(document.createElement('a'), { href: location, textContent: name });
  line.append(location ? link : `${name}: ${message}`);
  return line;
}

for (const zone of document.querySelectorAll('.drop')) {
  const input = zone.querySelector('input');
  input.addEventListener('change', async () => {
    await sendAll(zone, [...input.files]);
    input.value = '';
  });
  // A file that misses the zone would otherwise replace the page.
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('over'));
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    sendAll(zone, [...event.dataTransfer.files]);
  });
}
