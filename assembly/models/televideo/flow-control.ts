// On a paced line the host's bytes wait for a block or a smooth scroll, so that none is lost.
import { Signal } from '../../abi';
import * as archive from '../../archive';
import * as backlog from '../../line/backlog';
import * as block from '../../line/block';
import * as report from '../../report';
import * as slide from '../../video/slide';
import * as smoothScroll from '../shared/smooth-scroll';

/** An XOFF must not fall inside a block for the host, so none goes until that has ended. */
export function follow(): void {
  if (block.isTransmitting()) backlog.pause();
  else smoothScroll.follow(block.isUnderWay(), false);
}

/** The backlog is full. */
export function giveWay(): void {
  block.flush();
  slide.stop();
  follow();
}

/** A restored terminal has finished its scroll. */
export function archiveFlow(): void {
  archive.section('televideo flow control');
  smoothScroll.archiveXoff();
  if (backlog.isPaused) report.signal(Signal.WantsTick);
}
