"""A throwaway QGIS profile that holds this plugin, and `qgis_process` run in it."""

import json
import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "plugin" / "samples"
_SETTINGS = """[PythonPlugins]
traverse_adjustment=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
[app]
plugin_installer\\checkOnStart=false
"""


class Profile:
    def __init__(self, folder, *, linked=True):
        self.folder = Path(folder)
        home = self.folder / "profiles" / "default"
        self.plugins = home / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)
        self.settings = home / "QGIS" / "QGIS3.ini"
        self.settings.parent.mkdir(exist_ok=True)
        self.settings.write_text(_SETTINGS)
        if linked:
            (self.plugins / "traverse_adjustment").symlink_to(ROOT, target_is_directory=True)

    def environment(self):
        return {
            **os.environ,
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
        }

    def command(self, algorithm, parameters):
        # Debian 12's wrapper script fails on every command.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        return [
            program,
            "--json",
            "run",
            str(algorithm),
            "--",
            *(f"{key}={value}" for key, value in parameters.items()),
        ]

    def run(self, algorithm, **parameters):
        """The results of `qgis_process run`; RuntimeError with its message if it fails."""
        command = self.command(algorithm, parameters)
        done = subprocess.run(command, env=self.environment(), cwd=self.folder, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stderr + done.stdout)
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
