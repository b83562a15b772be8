/** Serves an empty PGlite database on the loopback address. The classes come from the project that has them. */
export async function servePostgres(PGlite, PGLiteSocketServer) {
  const database = await PGlite.create();
  await database.exec("set time zone 'UTC'");
  const server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0, maxConnections: 10 });
  await server.start();
  const port = Number(server.getServerConn().split(":").at(-1));
  return {
    database,
    connection: { host: "127.0.0.1", port, user: "postgres", database: "postgres", ssl: false, max: 1 },
    async stop() {
      await server.stop();
      await database.close();
    },
  };
}
