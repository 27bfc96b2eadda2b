import assert from 'node:assert/strict';
import { TrackedGraph } from '../../../src/extension/analysis/trackedGraph';
import { eventually } from '../../harness/eventually';

/** A graph whose jobs end when the test says so. */
function track() {
  const jobs = [];
  const shown = [];
  const graph = new TrackedGraph(undefined, {
    analyze: (signal) => new Promise((resolve, reject) => jobs.push({ signal, resolve, reject })),
    onDone: (analysis) => shown.push(analysis),
    onFailure: (error) => shown.push(error),
    onStateChange: () => {},
  });
  const job = (index: number) => eventually(() => jobs[index] ?? assert.fail('The job has not started.'));
  return { graph, jobs, job, shown };
}

describe('a tracked graph', () => {
  it('makes one job of a burst of edits', async () => {
    const { graph, jobs, job } = track();
    for (let edit = 0; edit < 5; edit++) graph.refresh();
    const result = graph.result();
    (await job(0)).resolve('only');
    assert.equal(await result, 'only');
    assert.equal(jobs.length, 1);
  });

  it('aborts the older job on an edit, and never shows its result', async () => {
    const { graph, jobs, job, shown } = track();
    const result = graph.result();
    graph.refresh();
    assert.ok(jobs[0].signal.aborted);
    jobs[0].resolve('stale');
    (await job(1)).resolve('fresh');
    assert.equal(await result, 'fresh');
    assert.deepEqual(shown, ['fresh']);
  });

  it('has no analysis between an edit and its result', async () => {
    const { graph, jobs } = track();
    const result = graph.result();
    jobs[0].resolve('first');
    await result;
    graph.refresh();
    assert.deepEqual([graph.analysis, graph.state], [undefined, 'working']);
    graph.cancel();
  });

  it('starts again on request after a cancellation and after a failure', async () => {
    const { graph, jobs } = track();
    const cancelled = graph.result();
    graph.cancel();
    assert.deepEqual([await cancelled, graph.state], [undefined, 'cancelled']);

    const failed = graph.result();
    jobs[1].reject(new Error('dead'));
    await assert.rejects(failed, /dead/);
    assert.equal(graph.state, 'failed');

    const result = graph.result();
    jobs[2].resolve('at last');
    assert.equal(await result, 'at last');
  });
});
