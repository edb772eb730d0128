"""Serves a folder on loopback, opens its index.html in a headless browser, and waits for the page to post its verdict."""

import functools
import http.server
import json
import os
import queue
import signal
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

TIMEOUT_SECONDS = 300

# No updates, telemetry or other background traffic. Without DNS, whatever remains cannot leave the machine.
FIREFOX_PREFERENCES = {
    "app.normandy.enabled": False,
    "app.update.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.region.update.enabled": False,
    "browser.safebrowsing.downloads.enabled": False,
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "browser.search.update": False,
    "browser.shell.checkDefaultBrowser": False,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.healthreport.uploadEnabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "extensions.systemAddon.update.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "toolkit.telemetry.enabled": False,
    "toolkit.telemetry.unified": False,
}
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-breakpad",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-first-run",
    "--no-pings",
    "--no-proxy-server",
]


def command(browser: str, profile: Path) -> list[str]:
    if browser == "chromium":
        # Chromium refuses to start its sandbox as root.
        as_root = ["--no-sandbox"] if os.getuid() == 0 else []
        return [browser, "--headless", f"--user-data-dir={profile}", *CHROMIUM_FLAGS, *as_root]
    lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in FIREFOX_PREFERENCES.items()]
    (profile / "user.js").write_text("".join(lines))
    return [browser, "--headless", "--no-remote", "--profile", str(profile)]


def main(browser: str, folder: str) -> int:
    verdicts: queue.Queue[bytes] = queue.Queue()

    class Handler(http.server.SimpleHTTPRequestHandler):
        def do_POST(self) -> None:
            verdicts.put(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(204)
            self.end_headers()

        def log_message(self, *arguments: object) -> None:
            pass

    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=folder))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        process = subprocess.Popen(
            [*command(browser, Path(profile)), f"http://127.0.0.1:{server.server_port}/index.html"],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            verdict = json.loads(verdicts.get(timeout=TIMEOUT_SECONDS))
        except queue.Empty:
            verdict = {"passed": 0, "failures": [f"no verdict in {TIMEOUT_SECONDS} s"]}
        finally:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
    print(f"{browser}: {verdict['passed']} passed, {len(verdict['failures'])} failed", *verdict["failures"], sep="\n")
    return 0 if verdict["passed"] > 0 and not verdict["failures"] else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
