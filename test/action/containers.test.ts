import { spawn } from "node:child_process";
import { once } from "node:events";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { containerObstacle } from "../../src/provision/container/availability.ts";
import { makeProject } from "../provision/project.ts";
import { need } from "../support/servers.ts";
import { queryAsText } from "../support/servers-query.ts";
import { AUTHORS, ROOT, SHOP, useAction } from "./runner.ts";

const IMAGES = {
  postgres: process.env.TEST_POSTGRES_IMAGE ?? "postgres:17",
  mariadb: process.env.TEST_MARIADB_IMAGE ?? "mariadb:11",
};
const DOCKER = { DOCKER_HOST: process.env.DOCKER_HOST, HOME: process.env.HOME };

const obstacle = await containerObstacle(process.env);
const newJob = useAction();

beforeEach((context) => need(context, `containers, but ${obstacle}`, obstacle === undefined));

async function docker() {
  return (await (await import("testcontainers")).getContainerRuntimeClient()).container.dockerode;
}

/** The containers that Fixload has started, running or not, and all volumes. */
async function inventory(): Promise<string[]> {
  const containers = await (await docker()).listContainers({ all: true, filters: { label: ["fixload"] } });
  const { Volumes } = await (await docker()).listVolumes();
  return [...containers.map(({ Id }) => Id), ...Volumes.map(({ Name }) => Name)].sort();
}

test.each(["postgres", "mariadb"] as const)(
  "a %s container serves later steps, and the post step removes it",
  async (database) => {
    const before = await inventory();
    const job = newJob(SHOP, DOCKER);
    const step = await job.uses({ database, image: IMAGES[database] });
    expect(step.status, step.log).toBe(0);
    expect(step.commands).toEqual([`::add-mask::${step.outputs.password}`]);
    expect(await queryAsText(job.env.DATABASE_URL ?? "", AUTHORS)).toEqual([["Ann"]]);

    const { Config, NetworkSettings } = await (await docker())
      .getContainer(JSON.parse(step.state.started ?? "").name)
      .inspect();
    // With this label testcontainers' reaper would remove it ten seconds after the step.
    expect(Config.Labels).not.toHaveProperty(["org.testcontainers.session-id"]);
    expect(Object.values(NetworkSettings.Ports).flat()).toContainEqual({
      HostIp: "127.0.0.1",
      HostPort: step.outputs.port,
    });

    expect(await step.post()).toMatchObject({ status: 0, commands: [] });
    expect(await inventory()).toEqual(before);
    expect(await step.postAgain()).toMatchObject({ status: 0, commands: [] });
  },
);

test("for a job that runs in a container, the port is published at the network's gateway only", async () => {
  const [{ Subnet }] = (await (await docker()).getNetwork("bridge").inspect()).IPAM.Config;
  const gateway = Subnet.replace(/0\/\d+$/, "1");
  // This is the address that testcontainers gives such a job.
  const step = await newJob(SHOP, { ...DOCKER, TESTCONTAINERS_HOST_OVERRIDE: gateway }).uses({
    database: IMAGES.postgres,
  });
  expect(step.status, step.log).toBe(0);
  const { NetworkSettings } = await (await docker()).getContainer(JSON.parse(step.state.started).name).inspect();
  expect(Object.values(NetworkSettings.Ports).flat()).toEqual([{ HostIp: gateway, HostPort: step.outputs.port }]);
});

test("two uses in one job do not collide, and one that failed is removed too", async () => {
  const before = await inventory();
  const job = newJob({ ...SHOP, "broken/users.yml": "ann:\n  nmae: Ann\n" }, DOCKER);
  const first = await job.uses({ database: IMAGES.postgres });
  const second = await job.uses({ database: IMAGES.postgres, fixtures: "broken" });
  expect([first.status, second.status]).toEqual([0, 1]);
  await second.post();
  expect(await queryAsText(first.outputs.url ?? "", AUTHORS)).toEqual([["Ann"]]);
  await first.post();
  expect(await inventory()).toEqual(before);
});

test("a container that fails to start shows its log, and is not left behind", async () => {
  const before = await inventory();
  const step = await newJob(SHOP, DOCKER).uses({ database: "mariadb", image: IMAGES.postgres });
  expect(step.status).toBe(2);
  expect(step.commands.at(-1)).toMatch(/did not start.*Its log ends:.*POSTGRES_PASSWORD/);
  expect(await inventory()).toEqual(before);
});

test("an image that the engine refuses is named", async () => {
  const step = await newJob(SHOP, DOCKER).uses({ database: "postgres", image: "Not-A-Valid-Name" });
  expect(step.status).toBe(2);
  expect(step.commands.at(-1)).toMatch(/the container of Not-A-Valid-Name did not start.*Check the image's name/);
});

test("outside the action, stopping removes the container", async () => {
  const before = await inventory();
  const database = await makeProject(SHOP, DOCKER).provision({ database: IMAGES.postgres });
  expect(await queryAsText(database.url, "SHOW fsync; SELECT count(*) FROM users")).toEqual([["off"], ["0"]]);
  await database.stop();
  expect(await inventory()).toEqual(before);
});

test("outside the action, a container goes when its owner is killed", async () => {
  const before = await inventory();
  const { host } = makeProject(SHOP, DOCKER);
  const command = [process.execPath, "-e", "console.log('running'); process.stdin.resume()"];
  const cli = [`${ROOT}/src/cli/main.ts`, "run", "--database", IMAGES.postgres, "--", ...command];
  const owner = spawn(process.execPath, cli, { cwd: host.cwd, env: host.env });
  onTestFinished(() => void owner.kill("SIGKILL"));
  await once(owner.stdout, "data");
  expect(await inventory()).not.toEqual(before);
  owner.kill("SIGKILL");
  owner.stdin.end();
  await expect.poll(inventory, { timeout: 60_000, interval: 200 }).toEqual(before);
});
