#!/usr/bin/perl
print scalar(@ARGV);

=head1 NAME

count - Counts its arguments

=head1 OPTIONS

Give it any words.

=head2 Flags

=over

=item -v

Says more.

=back

    count a b

=cut
