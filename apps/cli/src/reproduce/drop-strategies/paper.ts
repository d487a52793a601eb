import type { Paper, QuickForm } from '../paper.js';
import { queueSection, settingSections } from './figures.js';
import { lossClaims, queueClaims, throughputClaims } from './grid-claims.js';
import { Grid, HALF_LINK } from './readings.js';
import { markerFindings, receiverSection, victimFindings } from './variations.js';

const SHORT: QuickForm = { duration: '25s', seeds: 2 };

function atRates(...rates: number[]): QuickForm['sweep'] {
  return { 'flows.a.marker.rate, flows.b.marker.rate': rates.map((rate) => [`${rate / 2}Mbps`, `${rate / 2}Mbps`]) };
}

export const paper: Paper<'rates' | 'queues' | 'markers' | 'victims' | 'receivers'> = {
  title: 'Bodin and Schelén: Drop Strategies and Loss-rate Differentiation',
  note: 'Unless a criterion says otherwise, a ratio is of dropping on arrival to dropping from the queue, seed by seed. Rates are of in-profile traffic, and the middle ones run from 2.6 to 7.4 Mbit/s.',
  chosen: [
    {
      what: 'Bottleneck',
      value: '10 Mbit/s, a round trip of 45 ms',
      why: 'In-profile rates end at 9.2 Mbit/s. No delay is given',
    },
    {
      what: 'In-profile rates',
      value: '0.2 to 9.2 Mbit/s, half at each server',
      why: 'Steps of 0.6 from 0 would meet neither 5.6 nor 9.2, which the text names',
    },
    {
      what: "Receivers' links",
      value: 'One delay for all, redrawn within 1 ms twice a second',
      why: 'Faster than eight links; one scenario has all eight, for comparison',
    },
    {
      what: 'Reverse traffic',
      value: 'Two links of 1 Mbit/s and 20 packets; its ACKs are in profile',
      why: 'Only those links may drop it, and most arrivals are out of profile at low rates',
    },
    {
      what: 'TCP',
      value: '1,040 B packets, window 20, initial window 1, no limited transmit',
      why: "ns-2's packet size and window, and the TCP of the time",
    },
    {
      what: 'WRED',
      value: 'Weight 0.002, spacing wait, 1,000 packets',
      why: "RED's usual weight, ns-2's spacing, and room for every in-profile packet",
    },
    {
      what: 'Markers',
      value: 'TSW window 1 s; burst 64 kB; extended burst 128 kB',
      why: "TSW's usual window; one and two round trips of the link",
    },
    { what: 'In-profile rate of Figs. 6, 9, 12 and 15', value: '5 Mbit/s', why: 'Section 3.6 speaks of half the link' },
  ],

  scenarios: {
    rates: { ...SHORT, seeds: 3, sweep: atRates(0.2, HALF_LINK, 9.2) },
    queues: { duration: '40s', points: 600 },
    markers: { ...SHORT, sweep: atRates(HALF_LINK) },
    victims: { ...SHORT, sweep: atRates(HALF_LINK) },
    receivers: { ...SHORT, seeds: 1 },
  },

  analyse(results) {
    const grid = new Grid(results.rates);
    const [markers, victims] = [markerFindings(results.markers), victimFindings(results.victims)];
    return {
      claims: [
        ...queueClaims(grid),
        ...lossClaims(grid),
        ...throughputClaims(grid),
        ...markers.claims,
        ...victims.claims,
      ],
      sections: [
        ...settingSections(grid, results.queues),
        queueSection(grid),
        ...markers.sections,
        ...victims.sections,
        receiverSection(grid, results.receivers),
      ],
    };
  },
};
