/**
 * The protocol between a page and its workers. A {@link dev.anxstudio.client.worker.JobType} names a job and the types
 * of its messages. The page sends requests through a {@link dev.anxstudio.client.worker.WorkerClient}, and a worker's
 * entry point lists its jobs in a {@link dev.anxstudio.client.worker.JobDispatcher}.
 */
@NullMarked
package dev.anxstudio.client.worker;

import org.jspecify.annotations.NullMarked;
