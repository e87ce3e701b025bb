package org.paretosampling.examples.cluster;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Two worker JVMs and a client that talk only over 127.0.0.1, and find each other by a fixed list of ports. */
final class LocalCluster implements AutoCloseable {
    static final String WORKER_PROPERTY = "pss.cluster.worker";

    private static final String LOOPBACK = "127.0.0.1";
    private static final int WORKERS = 2;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Path workFolder = Files.createTempDirectory("pss-cluster");
    private final List<Process> workers = new ArrayList<>();
    private final List<String> ports = new ArrayList<>();

    LocalCluster() throws IOException {
        try (ServerSocket one = freePort();
                ServerSocket other = freePort()) {
            ports.addAll(List.of(Integer.toString(one.getLocalPort()), Integer.toString(other.getLocalPort())));
        }
        for (String port : ports) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            // By -jar, so that the manifest opens what Ignite needs.
            String job = String.join(File.pathSeparator, port, ports.get(0), ports.get(1));
            workers.add(new ProcessBuilder(
                            java,
                            "-Xmx512m",
                            "-D" + WORKER_PROPERTY + "=" + job,
                            "-jar",
                            new File(System.getProperty("java.class.path")).getAbsolutePath())
                    .directory(workFolder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    /** Turns off the update notifier, which would call home, and the banners. */
    static void keepQuiet() {
        System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
        System.setProperty("IGNITE_NO_ASCII", "true");
        System.setProperty("IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true");
        System.setProperty("java.net.preferIPv4Stack", "true");
    }

    /** A worker's life. Its input closes when the JVM that started it ends, so no worker is left behind. */
    static void work(String job) throws IOException {
        List<String> given = List.of(job.split(File.pathSeparator));
        Ignition.start(configuration(
                Path.of("").toAbsolutePath().resolve(given.get(0)),
                Integer.parseInt(given.get(0)),
                given.subList(1, given.size())));
        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }

    private static IgniteConfiguration configuration(Path folder, int ownPort, List<String> ports) {
        TcpDiscoveryVmIpFinder addresses = new TcpDiscoveryVmIpFinder()
                .setAddresses(ports.stream().map(port -> LOOPBACK + ":" + port).toList());
        return new IgniteConfiguration()
                .setLocalHost(LOOPBACK)
                .setDiscoverySpi(new TcpDiscoverySpi()
                        .setIpFinder(addresses)
                        .setLocalPort(ownPort)
                        .setLocalPortRange(0)
                        .setJoinTimeout(PATIENCE.toMillis()))
                .setCommunicationSpi(new TcpCommunicationSpi().setLocalAddress(LOOPBACK))
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setWorkDirectory(folder.toString())
                .setGridLogger(new NullLogger());
    }

    /** Joins the cluster, once both workers are in it. */
    Ignite client() throws InterruptedException {
        Ignite client = Ignition.start(
                configuration(workFolder, TcpDiscoverySpi.DFLT_PORT, ports).setClientMode(true));
        Instant deadline = Instant.now().plus(PATIENCE);
        while (client.cluster().forServers().nodes().size() < WORKERS) {
            if (Instant.now().isAfter(deadline) || !workers.stream().allMatch(Process::isAlive)) {
                throw new IllegalStateException("the workers did not start; their errors are above");
            }
            Thread.sleep(100);
        }
        return client;
    }

    /** Does not wait, so that evaluations are sent to the dying worker. */
    void killWorker() {
        workers.get(0).destroyForcibly();
    }

    @Override
    public void close() {
        Ignition.stopAll(true);
        workers.forEach(worker -> worker.destroyForcibly().onExit().join());
        FileUtils.deleteQuietly(workFolder.toFile());
    }
}
