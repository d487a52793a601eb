// The scenarios of ../scenarios for ns-3, with no tracing. Usage: dumbbell CASE SECONDS
#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/internet-module.h"
#include "ns3/point-to-point-module.h"
#include "ns3/traffic-control-module.h"

#include <iostream>
#include <string>

using namespace ns3;
using std::string;

class Dumbbell {
  public:
    Ptr<QueueDisc> queue;

    Dumbbell(string rate, string delay, string accessRate, string accessDelay, TrafficControlHelper discipline) {
        routers.Create(2);
        stack.Install(routers);
        PointToPointHelper link = pointToPoint(rate, delay);
        // Packets must wait in the discipline, not in the device.
        link.SetQueue("ns3::DropTailQueue", "MaxSize", StringValue("1p"));
        NetDeviceContainer ends = link.Install(routers);
        queue = discipline.Install(ends.Get(0)).Get(0);
        addresses.Assign(ends);
        access = pointToPoint(accessRate, accessDelay);
        access.SetQueue("ns3::DropTailQueue", "MaxSize", StringValue("100000p"));
    }

    void addTcp(int count, int packetSize, bool sack) {
        Config::SetDefault("ns3::TcpSocket::SegmentSize", UintegerValue(packetSize - 40));
        Config::SetDefault("ns3::TcpSocketBase::Sack", BooleanValue(sack));
        Ptr<UniformRandomVariable> start = CreateObject<UniformRandomVariable>();
        for (int flow = 0; flow < count; flow++) {
            BulkSendHelper source("ns3::TcpSocketFactory", addSink("ns3::TcpSocketFactory"));
            source.SetAttribute("SendSize", UintegerValue(packetSize - 40));
            source.Install(addHost(0).first).Start(Seconds(start->GetValue(0, 5)));
        }
    }

    void addOnOff(int count, double rate, int packetSize, string on, string off) {
        const int payload = packetSize - 30; // PPP, IP and UDP headers
        for (int flow = 0; flow < count; flow++) {
            OnOffHelper source("ns3::UdpSocketFactory", addSink("ns3::UdpSocketFactory"));
            source.SetConstantRate(DataRate(uint64_t(rate * payload / packetSize)), payload);
            source.SetAttribute("OnTime", StringValue(on));
            source.SetAttribute("OffTime", StringValue(off));
            source.Install(addHost(0).first);
        }
    }

  private:
    NodeContainer routers;
    InternetStackHelper stack;
    Ipv4AddressHelper addresses{"10.0.0.0", "255.255.255.0"};
    PointToPointHelper access;

    static PointToPointHelper pointToPoint(string rate, string delay) {
        PointToPointHelper link;
        link.SetDeviceAttribute("DataRate", StringValue(rate));
        link.SetChannelAttribute("Delay", StringValue(delay));
        return link;
    }

    std::pair<Ptr<Node>, Ipv4Address> addHost(int side) {
        Ptr<Node> host = CreateObject<Node>();
        stack.Install(host);
        NetDeviceContainer ends = access.Install(host, routers.Get(side));
        addresses.NewNetwork();
        Ipv4Address address = addresses.Assign(ends).GetAddress(0);
        // The default discipline of an access link would only cost time.
        TrafficControlHelper().Uninstall(ends);
        return {host, address};
    }

    Address addSink(string protocol) {
        auto [host, address] = addHost(1);
        PacketSinkHelper(protocol, InetSocketAddress(address, 9)).Install(host);
        return InetSocketAddress(address, 9);
    }
};

string exponential(double mean) {
    return "ns3::ExponentialRandomVariable[Mean=" + std::to_string(mean) + "]";
}

string pareto(double mean, double shape) {
    return "ns3::ParetoRandomVariable[Scale=" + std::to_string(mean * (shape - 1) / shape) +
           "|Shape=" + std::to_string(shape) + "]";
}

TrafficControlHelper red(string limit, double minTh, double maxTh, int packetSize, string rate, bool gentle, bool wait) {
    TrafficControlHelper discipline;
    discipline.SetRootQueueDisc("ns3::RedQueueDisc", "MaxSize", StringValue(limit), "MinTh", DoubleValue(minTh),
                                "MaxTh", DoubleValue(maxTh), "LInterm", DoubleValue(10), "QW", DoubleValue(0.002),
                                "MeanPktSize", UintegerValue(packetSize), "LinkBandwidth", StringValue(rate),
                                "Gentle", BooleanValue(gentle), "Wait", BooleanValue(wait));
    return discipline;
}

void run(Dumbbell& network, double seconds) {
    Ipv4GlobalRoutingHelper::PopulateRoutingTables();
    Simulator::Stop(Seconds(seconds));
    Simulator::Run();
    const QueueDisc::Stats& stats = network.queue->GetStats();
    std::cout << "arrivals " << stats.nTotalReceivedPackets << "\n"
              << "lossRate " << double(stats.nTotalDroppedPackets) / stats.nTotalReceivedPackets << "\n";
    Simulator::Destroy();
}

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    const string name = argv[1];
    const double seconds = std::stod(argv[2]);
    Config::SetDefault("ns3::TcpL4Protocol::SocketType", StringValue("ns3::TcpLinuxReno"));
    Config::SetDefault("ns3::TcpL4Protocol::RecoveryType", StringValue("ns3::TcpClassicRecovery"));
    Config::SetDefault("ns3::TcpSocket::InitialCwnd", UintegerValue(2));
    Config::SetDefault("ns3::TcpSocket::DelAckCount", UintegerValue(1));
    Config::SetDefault("ns3::TcpSocketBase::Timestamp", BooleanValue(false));
    Config::SetDefault("ns3::TcpSocketBase::MinRto", TimeValue(MilliSeconds(200)));

    if (name == "onoff-red") {
        Dumbbell network("1920kbps", "10ms", "10Mbps", "1ms", red("21p", 5, 15, 500, "1920kbps", false, true));
        network.addOnOff(16, 256e3, 560, pareto(0.35, 1.9), pareto(0.7, 1.9));
        network.addOnOff(5, 32e3, 128, exponential(0.13), exponential(0.13));
        network.addOnOff(13, 83.2e3, 208, exponential(0.36), exponential(0.64));
        run(network, seconds);
    } else if (name == "newreno-gentle-red") {
        Dumbbell network("10Mbps", "20ms", "100Mbps", "2ms", red("200p", 15, 45, 1040, "10Mbps", true, false));
        network.addTcp(16, 1040, false);
        run(network, seconds);
    } else if (name == "codel") {
        TrafficControlHelper codel;
        codel.SetRootQueueDisc("ns3::CoDelQueueDisc", "MaxSize", StringValue("1000p"));
        Dumbbell network("10Mbps", "20ms", "100Mbps", "2ms", codel);
        network.addTcp(5, 1500, true);
        run(network, seconds);
    } else {
        return 2;
    }
}
