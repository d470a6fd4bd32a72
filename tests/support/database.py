"""A real PostgreSQL with PostGIS, reached only through a socket in a temporary folder."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path


class Database:
    def __init__(self):
        self._programs = max(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: float(path.parent.name))
        # Not under pytest's folder, which the server's user cannot enter and whose path is too long for a socket.
        self.folder = Path(tempfile.mkdtemp(prefix="postgres"))
        # The server refuses to run as root.
        self._user = "postgres" if os.geteuid() == 0 else None
        if self._user:
            shutil.chown(self.folder, self._user)
        self._call("initdb", "-D", "data", "--username=surveyor", "--auth=trust", "--encoding=UTF8", "--no-sync")
        self.start()
        self.sql("CREATE EXTENSION postgis")

    def start(self):
        options = f"-k {self.folder} -p 5432 -c listen_addresses= -c fsync=off"
        self._call("pg_ctl", "-D", "data", "-l", "log", "-o", options, "--wait", "start")

    def stop(self):
        if self.is_running():
            self._call("pg_ctl", "-D", "data", "--mode=fast", "--wait", "stop")

    def is_running(self):
        return (self.folder / "data" / "postmaster.pid").exists()

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)

    def sql(self, statement, name="postgres"):
        """The answer's lines."""
        return self._call(*self.client(name), "-c", statement).splitlines()

    def client(self, name="postgres"):
        return [self._programs / "psql", "-h", self.folder, "-p", "5432", "-U", "surveyor", "-d", name, "-XAtq"]

    def tables(self):
        return set(self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")) - {"spatial_ref_sys"}

    def uri(self, table, geometry="geom", key="id"):
        """As Processing's dialog writes it."""
        place = f"dbname='postgres' host={self.folder} port=5432 user='surveyor' password='hush' key='{key}'"
        return f'{place} table="public"."{table}"' + (f" ({geometry})" if geometry else "")

    def _call(self, program, *arguments):
        command = [self._programs / program, *arguments]
        environment = {"LC_ALL": "C.UTF-8"}
        done = subprocess.run(
            command, user=self._user, cwd=self.folder, env=environment, capture_output=True, text=True
        )
        assert not done.returncode, done.stderr
        return done.stdout
